/** Finds the files behind a path: folders, zips and compressed files. */
@NullMarked
package dev.turnpoint.formats.internal.data.file;

import org.jspecify.annotations.NullMarked;
