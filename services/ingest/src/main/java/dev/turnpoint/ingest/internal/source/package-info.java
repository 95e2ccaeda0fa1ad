/** Sources that the pipeline polls while it runs: the inbox and FRED. */
@NullMarked
package dev.turnpoint.ingest.internal.source;

import org.jspecify.annotations.NullMarked;
