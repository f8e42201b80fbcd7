package org.weft.engine;

/** Hears how far the methods are. It is called from their threads. */
public interface Progress {
  Progress NONE = (method, state) -> {};

  void report(String method, String state);
}
