package org.v2vfade.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.stubbing.Answer;
import org.v2vfade.api.ChannelModel;
import org.v2vfade.api.ChannelProvider;
import org.v2vfade.api.ChannelStatistics;
import org.v2vfade.api.Gain;

/** Whatever a provider does, a run ends with a message that names it, and then leaves it alone. */
class FailingProviderTest {
    private static final Study STUDY =
            Study.parse("radio: {error-model: nist}\nchannel: own\nreplications: 2\nlink: {}");

    /** A provider that tells of each call to itself, to its model and to its closed forms. */
    private static ChannelProvider spiedOn(Answer<?> onCall) {
        Answer<Object> usual = call -> {
            onCall.answer(call);
            return switch (call.getMethod().getName()) {
                case "name", "description" -> "own";
                case "apiVersion" -> 1;
                case "envelopeDistribution" -> 0.5;
                case "gain" -> {
                    call.<Gain>getArgument(1).set(1, 0);
                    yield null;
                }
                default -> call.callRealMethod();
            };
        };
        ChannelStatistics forms =
                mock(ChannelStatistics.class, withSettings().stubOnly().defaultAnswer(usual));
        ChannelModel model = mock(ChannelModel.class, withSettings().stubOnly().defaultAnswer(call -> {
            Object result = usual.answer(call);
            return result instanceof Optional<?> ? Optional.of(forms) : result;
        }));
        return mock(ChannelProvider.class, withSettings().stubOnly().defaultAnswer(call -> {
            if (!call.getMethod().getName().equals("create")) {
                return usual.answer(call);
            }
            onCall.answer(call);
            return model;
        }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name",
                "apiVersion",
                "parameters",
                "timeCorrelated",
                "create",
                "gain",
                "ergodic",
                "maxDopplerHz",
                "scattererSpeed",
                "freezes",
                "statistics",
                "envelopeDistribution"
            })
    void aFailureInAnyMethodIsTheProviders(String method) {
        for (Throwable thrown : List.of(new InternalError("broken"), new IOException("broken"))) {
            ChannelProvider provider = spiedOn(call -> {
                if (call.getMethod().getName().equals(method)) {
                    throw thrown;
                }
                return null;
            });
            assertThatThrownBy(STUDY.provider(provider)::run)
                    .isInstanceOf(StudyException.class)
                    .hasMessageContainingAll("channel model '", "broken");
        }
    }

    @Test
    @Timeout(60)
    void anInterruptedRunEndsOnlyAfterItsWorkers() {
        Thread caller = Thread.currentThread();
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        ChannelProvider provider = spiedOn(call -> {
            if (!Thread.currentThread().equals(caller) && workers.add(Thread.currentThread())) {
                caller.interrupt();
            }
            return null;
        });
        assertThatThrownBy(STUDY.provider(provider).threads(1).with("duration", "1e6 s")::run)
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(workers)
                .isNotEmpty()
                .allSatisfy(worker -> assertThat(worker.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().startsWith("org.v2vfade")));
    }
}
