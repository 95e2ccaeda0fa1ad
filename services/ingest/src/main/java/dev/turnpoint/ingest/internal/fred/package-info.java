/** Downloads from the Federal Reserve Bank of St. Louis, when the user asks. */
@NullMarked
package dev.turnpoint.ingest.internal.fred;

import org.jspecify.annotations.NullMarked;
