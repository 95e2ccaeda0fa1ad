/** Measures a running 'turnpoint serve' from outside, as a publisher and a subscriber see it. */
@NullMarked
package dev.turnpoint.benchmarks.pipeline;

import org.jspecify.annotations.NullMarked;
