package dev.turnpoint.publisher.internal;

/** The app provides it as a bean. A replay is not live: it has no default rule or staleness. */
public record PublisherSettings(boolean live) {}
