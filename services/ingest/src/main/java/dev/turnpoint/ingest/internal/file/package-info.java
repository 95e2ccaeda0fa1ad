/** Finds the files behind a path: folders, zips and compressed files. */
@NullMarked
package dev.turnpoint.ingest.internal.file;

import org.jspecify.annotations.NullMarked;
