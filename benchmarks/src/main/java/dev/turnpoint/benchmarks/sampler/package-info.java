/** The cost of one sweep. benchmarks/sampler.sh runs these and judges them. */
@NullMarked
package dev.turnpoint.benchmarks.sampler;

import org.jspecify.annotations.NullMarked;
