package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/** Rows about one model. */
public record ModelTable<T>(String model, @JsonIgnore List<String> columns, List<T> items)
    implements Tabular {}
