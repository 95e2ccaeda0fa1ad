package dev.turnpoint.bus.internal.service;

/** A running part of the pipeline. The app starts every such bean and reports its health. */
public interface Service extends AutoCloseable {
  /** Names it in health reports and logs. */
  String name();

  /** Begins work in threads of its own, and returns. */
  void start();

  /** Whether it is doing its work now. */
  boolean ready();

  /** False once it has failed for good, so that only a restart helps. */
  boolean alive();

  /** Stops it; safe to call twice, and before {@link #start}. */
  @Override
  void close();
}
