package io.wattpath.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsTest {
    @ParameterizedTest
    @CsvSource({
        "localhost:8080,true",
        "LOCALHOST,true",
        "127.0.0.1:1,true",
        "[::1]:8080,true",
        "proxy.example:443,true",
        "other.example,false",
        "localhost.other.example,false",
        "127.0.0.1.other.example,false",
        "0.0.0.0,false",
        "'',false"
    })
    void onLoopbackOnlyItsOwnAndListedNamesPass(String host, boolean allowed) {
        assertThat(new Origins("127.0.0.1", List.of("Proxy.example")).allowsHost(host))
                .isEqualTo(allowed);
    }

    @Test
    void elsewhereAnyNamePassesUnlessSomeAreListed() {
        assertThat(new Origins("0.0.0.0", List.of()).allowsHost("any.example")).isTrue();
        assertThat(new Origins("0.0.0.0", List.of("one.example")).allowsHost("any.example"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        ",,false",
        "http://localhost:8080,same-origin,false",
        "https://localhost:8080,,false",
        "http://localhost:8081,,true",
        "http://other.example,,true",
        "null,,true",
        ",cross-site,true",
        ",same-site,true"
    })
    void tellsForeignPages(String origin, String fetchSite, boolean foreign) {
        assertThat(Origins.isForeign("localhost:8080", origin, fetchSite)).isEqualTo(foreign);
    }
}
