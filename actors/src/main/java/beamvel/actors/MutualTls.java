package beamvel.actors;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SNIMatcher;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSession;
import javax.net.ssl.StandardConstants;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.apache.pekko.remote.artery.tcp.SSLEngineProvider;
import scala.Option;

/** TLS 1.3 in which each side must prove that it holds the cluster's key, and which says when one does not. */
final class MutualTls implements SSLEngineProvider {
    /** Hears of peers that are refused, by the id of their key. */
    interface Refusals {
        /** The id is empty if the caller had no key. */
        default void ofCaller(Optional<String> keyId) {}

        default void ofCallee(String keyId) {}
    }

    /**
     * A caller hangs up on a callee with another key before it shows its own. So it names its key as the server's name,
     * for the callee's message alone: nothing is trusted for it.
     */
    private static final String NAME_PREFIX = "key-";

    private static final Duration GREETING_TIME = Duration.ofSeconds(10);

    private final ClusterKey key;
    private final Refusals refusals;
    private final SSLContext context;

    MutualTls(ClusterKey key, Refusals refusals) {
        this.key = key;
        this.refusals = refusals;
        try {
            context = SSLContext.getInstance("TLSv1.3");
            context.init(key.managers, new TrustManager[] {new OnlyOurKey()}, null);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this JDK has no TLS 1.3", e);
        }
    }

    @Override
    public SSLEngine createClientSSLEngine(String host, int port) {
        return engine(true, parameters -> parameters.setServerNames(List.of(new SNIHostName(NAME_PREFIX + key.id()))));
    }

    @Override
    public SSLEngine createServerSSLEngine(String host, int port) {
        CompletableFuture<Optional<String>> named = new CompletableFuture<>();
        var unused = named.completeOnTimeout(Optional.empty(), GREETING_TIME.toSeconds(), TimeUnit.SECONDS)
                .thenAccept(id -> {
                    if (!id.equals(Optional.of(key.id()))) {
                        refusals.ofCaller(id);
                    }
                });
        SNIMatcher listener = new SNIMatcher(StandardConstants.SNI_HOST_NAME) {
            @Override
            public boolean matches(SNIServerName server) {
                named.complete(Optional.of(new String(server.getEncoded(), StandardCharsets.US_ASCII))
                        .filter(name -> name.matches(NAME_PREFIX + "[\\da-f]{1,64}"))
                        .map(name -> name.substring(NAME_PREFIX.length())));
                return true;
            }
        };
        return engine(false, parameters -> {
            parameters.setNeedClientAuth(true);
            parameters.setSNIMatchers(List.of(listener));
        });
    }

    private SSLEngine engine(boolean client, Consumer<SSLParameters> adjust) {
        SSLEngine engine = context.createSSLEngine();
        engine.setUseClientMode(client);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setProtocols(new String[] {"TLSv1.3"});
        adjust.accept(parameters);
        engine.setSSLParameters(parameters);
        return engine;
    }

    @Override
    public Option<Throwable> verifyClientSession(String host, SSLSession session) {
        return Option.empty();
    }

    @Override
    public Option<Throwable> verifyServerSession(String host, SSLSession session) {
        return Option.empty();
    }

    private final class OnlyOurKey implements X509TrustManager {
        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
            check(chain[0], id -> refusals.ofCaller(Optional.of(id)));
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
            check(chain[0], refusals::ofCallee);
        }

        private void check(X509Certificate shown, Consumer<String> onRefusal) throws CertificateException {
            if (!shown.equals(key.certificate)) {
                onRefusal.accept(ClusterKey.idOf(shown));
                throw new CertificateException("not the cluster's key");
            }
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
