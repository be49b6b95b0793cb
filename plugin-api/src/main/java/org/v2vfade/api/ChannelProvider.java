package org.v2vfade.api;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A named kind of channel model, found by {@link java.util.ServiceLoader}.
 *
 * <p>To write one:
 *
 * <ol>
 *   <li>Implement this interface in a public class with a public constructor that takes no argument.
 *   <li>Keep each {@link Parameter} in a constant, list them in {@link #parameters()}, and read their values in
 *       {@link #create}.
 *   <li>Name the class in {@code META-INF/services/org.v2vfade.api.ChannelProvider} for the class path, and in a
 *       {@code provides} clause of {@code module-info.java} for the module path.
 * </ol>
 *
 * <p>The models that it makes keep the rules listed at {@link ChannelModel}.
 */
public interface ChannelProvider {
    /** The first version of this API. It never rises, so a provider that returns it runs in every host. */
    int API_VERSION = 1;

    /**
     * The version that this API is at. Version 2 added {@link Query#blockedByVehicle()}, 3 {@link BatchQuery} and
     * {@link ChannelSettings#tap()}, 4 {@link LinkConditions#pathMetres()}, and 5 {@link #defaults},
     * {@link #createEcho}, {@link Courses} and antennas.
     */
    int NEWEST_API_VERSION = 5;

    /** {@return the name that users select: lower-case letters, digits and hyphens, such as {@code cascaded-d}} */
    String name();

    /** {@return one sentence that tells a user what the model is} */
    String description();

    /**
     * Tells the least version of the API that the provider needs; a host with an older one refuses it. Write
     * {@code return API_VERSION;} unless you call a method that says that it needs a later one, and then write that
     * number.
     *
     * @return the API version
     */
    int apiVersion();

    /** {@return the parameters that users may set; none by default} */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /**
     * Gives the defaults that depend on which parameters a user has set. A provider that overrides this needs API
     * version 5.
     *
     * @param given the names of the parameters that are set
     * @return text by parameter name, in place of {@link Parameter#defaultText()}; none by default
     */
    default Map<String, String> defaults(Set<String> given) {
        return Map.of();
    }

    /**
     * Says whether the model is meant for a link with one fixed end. A host that is given one end's speed then takes
     * the other end to stand.
     *
     * @return false by default
     */
    default boolean hasFixedEnd() {
        return false;
    }

    /**
     * Says whether the gain has a course in time. A model that draws it anew for every instant returns false. It is
     * then exempt from the rule of continuity, and a host holds one gain for a whole frame.
     *
     * @return true by default
     */
    default boolean timeCorrelated() {
        return true;
    }

    /**
     * Makes a model. Hosts call this for every replication, from any thread, so it should be cheap.
     *
     * @param settings the parameters' values, the carrier frequency and the seed
     * @return a model that serves every link of one run
     * @throws IllegalArgumentException if the values do not fit together; users see the message
     */
    ChannelModel create(ChannelSettings settings);

    /**
     * Makes the model of an echo, which is any tap of a delay profile but the first. It has no line of sight.
     *
     * @param settings as for {@link #create}, with the echo's own {@linkplain ChannelSettings#tap() tap} and seed
     * @return by default what {@link #create} gives, asked as if a building blocked every path
     */
    default ChannelModel createEcho(ChannelSettings settings) {
        return new BlockedPath(create(settings));
    }
}
