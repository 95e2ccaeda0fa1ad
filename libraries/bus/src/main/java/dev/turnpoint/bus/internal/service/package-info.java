/** What the app starts, watches and stops. */
@NullMarked
package dev.turnpoint.bus.internal.service;

import org.jspecify.annotations.NullMarked;
