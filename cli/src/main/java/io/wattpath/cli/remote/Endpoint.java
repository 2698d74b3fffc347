package io.wattpath.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.cli.io.Failure;
import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.Json;
import io.wattpath.planner.network.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** A server that the user named. Redirects are not followed, so credentials go nowhere else. */
public final class Endpoint {
    private static final Duration CONNECT_WITHIN = Duration.ofSeconds(10);

    /** A little longer than Prometheus lets a query run by default. */
    private static final Duration ANSWER_WITHIN = Duration.ofSeconds(130);

    private final String url;
    private final Credentials credentials;
    private final HttpClient http;

    /**
     * Makes no call yet.
     *
     * @param option that gave the URL, for messages
     * @param caFile PEM certificates to trust beside Java's own
     */
    public Endpoint(String option, String url, Credentials credentials, @Nullable Path caFile, Terminal terminal) {
        URI uri = parse(option, url);
        this.url = url.replaceFirst("/+$", "");
        this.credentials = credentials;
        if (!credentials.header().isEmpty()
                && uri.getScheme().equals("http")
                && !uri.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
            terminal.warn("the credentials go to " + uri.getHost() + " unencrypted; use https");
        }
        HttpClient.Builder client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT_WITHIN);
        http = (caFile == null ? client : client.sslContext(trusting(caFile))).build();
    }

    /** With no slash at the end. */
    public String url() {
        return url;
    }

    /** Sends a request with the credentials. The time limit covers the body too, which the client's own does not. */
    public HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException {
        String authorization = credentials.header();
        if (!authorization.isEmpty()) {
            request.setHeader("Authorization", authorization);
        }
        Future<HttpResponse<byte[]>> answer = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        try {
            return answer.get(ANSWER_WITHIN.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (TimeoutException e) {
            throw new HttpTimeoutException("timed out");
        } catch (InterruptedException e) {
            throw interrupted();
        } finally {
            answer.cancel(true);
        }
    }

    /** An answer that is no JSON, such as a proxy's error page, has no fields. */
    public static JsonNode json(byte[] json) {
        try {
            return Json.mapper().readTree(json);
        } catch (IOException notJson) {
            return Json.mapper().missingNode();
        }
    }

    /** Waits before a call is made again. */
    public static void pause(Duration time) {
        try {
            Thread.sleep(Math.max(0, time.toMillis()));
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static Failure interrupted() {
        Thread.currentThread().interrupt();
        return new Failure("interrupted");
    }

    private static URI parse(String option, String url) {
        String expected = "expected a URL such as http://localhost:8080, with no query and no password";
        try {
            URI uri = new URI(url);
            if (!url.matches("https?://[^?#@]+") || uri.getHost() == null || uri.getPort() > 65_535) {
                throw new InvalidInputException(option, expected);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new InvalidInputException(option, expected);
        }
    }

    private static SSLContext trusting(Path caFile) {
        byte[] pem = NamedBytes.read(caFile).bytes();
        String fault = "holds no certificate; expected PEM text with BEGIN CERTIFICATE";
        try {
            List<Certificate> roots = new ArrayList<>(
                    CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(pem)));
            if (roots.isEmpty()) {
                throw new InvalidInputException(caFile.toString(), fault);
            }
            roots.addAll(List.of(trustIn(null).getAcceptedIssuers()));
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (int i = 0; i < roots.size(); i++) {
                store.setCertificateEntry("root-" + i, roots.get(i));
            }
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new X509TrustManager[] {trustIn(store)}, null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new InvalidInputException(caFile.toString(), fault);
        }
    }

    private static X509TrustManager trustIn(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509TrustManager) factory.getTrustManagers()[0];
    }
}
