package io.wattpath.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
    private static final String SECRET = "0123456789abcdef+/=";
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private static Tokens tokens(String text) {
        Tokens tokens = new Tokens();
        tokens.add("the file", text);
        return tokens;
    }

    @Test
    void readsLinesCommasAndComments() {
        Tokens tokens = tokens("# staff, and more\r\nana:operator:" + SECRET
                + "\r\n\n wall:reader:wall-wall-wall-wall , ci:operator:ci:ci:ci:ci:ci:ci\n");

        assertThat(tokens.bearer(SECRET))
                .contains(new Caller("ana", Caller.Role.OPERATOR, Caller.Authentication.TOKEN));
        assertThat(tokens.bearer("wall-wall-wall-wall").map(Caller::role)).contains(Caller.Role.READER);
        assertThat(tokens.bearer("ci:ci:ci:ci:ci:ci").map(Caller::name)).contains("ci");
        assertThat(tokens.bearer(SECRET.substring(1))).isEmpty();
        assertThat(tokens.bearer("")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SECRET,
                SECRET + ":operator:ana",
                "ana:admin:" + SECRET,
                "ana:reader:01234",
                "a:reader:" + SECRET + ",b:operator:" + SECRET,
                "# none"
            })
    void refusesABadFileWithoutQuotingIt(String text) {
        assertThatThrownBy(() -> tokens(text)).hasMessageContaining("the file").hasMessageNotContaining("01234");
    }

    @Test
    void aSessionEndsOnTimeOrWithItsTokenAndCannotBeExtended() {
        Tokens tokens = tokens("ana:operator:" + SECRET);
        Instant expiry = NOW.plusSeconds(60);
        String session = Tokens.newSession(SECRET, expiry);
        String extended = (expiry.getEpochSecond() + 1) + session.substring(session.indexOf('.'));

        assertThat(session).doesNotContain(SECRET);
        assertThat(tokens.session(session, NOW).map(Caller::name)).contains("ana");
        assertThat(tokens.session(session, expiry)).isEmpty();
        assertThat(tokens.session(extended, NOW)).isEmpty();
        assertThat(tokens.session(SECRET, NOW)).isEmpty();
        assertThat(tokens("ana:operator:new" + SECRET).session(session, NOW)).isEmpty();
    }
}
