/**
 * The contract between a network simulator (the host) and a fading model (the provider).
 *
 * <p>A host finds a {@link org.v2vfade.api.ChannelProvider} with {@link org.v2vfade.api.ChannelProviders}, makes one
 * {@link org.v2vfade.api.ChannelModel} for a run, and asks it for a {@link org.v2vfade.api.Gain} for each packet and
 * receiver. Everything is in linear SI units, and time is in {@code long} nanoseconds.
 *
 * <p>The API grows in two ways only: interfaces gain default methods, and the final classes that carry settings,
 * queries and answers gain fields with neutral defaults. So paths with delay, or several antennas, can be added without
 * breaking a compiled provider or host.
 */
@NullMarked
package org.v2vfade.api;

import org.jspecify.annotations.NullMarked;
