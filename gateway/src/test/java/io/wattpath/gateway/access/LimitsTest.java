package io.wattpath.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.gateway.problem.Refusal;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void theRateRefillsWithTimeAndSavesUpOneSecondAtMost() {
        AtomicLong nanos = new AtomicLong();
        RateLimit rate = new RateLimit(2, nanos::get);

        nanos.addAndGet(60_000_000_000L);
        rate.take();
        rate.take();
        assertThatThrownBy(rate::take).hasMessageContaining("2 a second");
        nanos.addAndGet(500_000_000L);
        rate.take();
        assertThatThrownBy(rate::take).isInstanceOf(Refusal.class);
    }

    @Test
    void neitherARefusalNorAFailureKeepsAPlace() {
        Quota quota = new Quota(1, "what-ifs");

        assertThatThrownBy(() -> quota.run(() -> quota.run(() -> "inner")))
                .hasMessageContaining("what-ifs at once is 1");
        assertThat(quota.run(quota::used)).isEqualTo(1);
        assertThat(quota.used()).isZero();
    }
}
