/** The Monte Carlo experiments of Qin and Qu. */
@NullMarked
package dev.turnpoint.model.internal.study;

import org.jspecify.annotations.NullMarked;
