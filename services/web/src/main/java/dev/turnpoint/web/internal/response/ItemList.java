package dev.turnpoint.web.internal.response;

import java.util.List;

/** Items that have no CSV form. */
public record ItemList<T>(List<T> items) {}
