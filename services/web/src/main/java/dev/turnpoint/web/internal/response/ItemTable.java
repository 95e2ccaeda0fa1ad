package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/** A list of rows. */
public record ItemTable<T>(@JsonIgnore List<String> columns, List<T> items) implements Tabular {}
