/** Regime-switching models of many series (Qin and Qu): data, definition, estimation, results. */
@NullMarked
package dev.turnpoint.model;

import org.jspecify.annotations.NullMarked;
