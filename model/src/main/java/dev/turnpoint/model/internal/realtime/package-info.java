/** What a model does with each release: update, weights, attribution and turning points. */
@NullMarked
package dev.turnpoint.model.internal.realtime;

import org.jspecify.annotations.NullMarked;
