package org.weft.augment;

import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Variable;

/**
 * A formula that one automaton can follow: no quantifier stands above a temporal operator.
 *
 * @param each if given, the formula's free binder: it is a local execution property, owed at each
 *     position
 * @param waiver a rigid formula; where it holds, nothing is owed
 * @param idle what may be chosen to hold from any time on: for the definition of an auxiliary
 *     variable, that it is false; otherwise true
 * @param guess the frozen bit that stands for exactly this local property, if there is one; the
 *     waiver is then its negation
 */
record Obligation(
    @Nullable Binder each,
    Formula waiver,
    Formula formula,
    Formula idle,
    @Nullable Variable guess) {}
