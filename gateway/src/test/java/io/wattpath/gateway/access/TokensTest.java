package io.wattpath.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
    private static final String SECRET = "0123456789abcdef+/=";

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
}
