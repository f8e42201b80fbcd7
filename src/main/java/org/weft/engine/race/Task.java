package org.weft.engine.race;

import java.util.function.Consumer;

/**
 * One method's run on one question.
 *
 * @param delay milliseconds before it starts, unless nothing else is running; most questions are
 *     settled before the later methods have cost anything
 * @param share the fraction of its time that it runs while there are more tasks than cores
 */
public record Task(String method, int delay, double share, Consumer<Worker> work) {}
