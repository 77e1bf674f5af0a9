package beamvel.actors;

import beamvel.core.BadInputException;
import beamvel.storage.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;

/** A private key with its certificate, in a PKCS #12 file. A job and its workers hold the same, and trust no other. */
public final class ClusterKey {
    private static final String ALIAS = "beamvel";

    /** The format demands a password. What protects the file is its permissions, as with an SSH key. */
    private static final String PASSWORD = "beamvel";

    private static final int ID_BYTES = 6;

    final KeyManager[] managers;
    final X509Certificate certificate;

    private ClusterKey(KeyManager[] managers, X509Certificate certificate) {
        this.managers = managers;
        this.certificate = certificate;
    }

    public static ClusterKey read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, PASSWORD.toCharArray());
            if (!store.isKeyEntry(ALIAS) || !(store.getCertificate(ALIAS) instanceof X509Certificate certificate)) {
                throw new IOException("it holds no key named " + ALIAS);
            }
            KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            factory.init(store, PASSWORD.toCharArray());
            return new ClusterKey(factory.getKeyManagers(), certificate);
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInputException(
                    file + " cannot be read as a key (" + e + ").", "Name a file that beamvel keys has made.");
        }
    }

    /** Makes a new key with the JDK's keytool, in a file that only its owner can read. */
    public static ClusterKey create(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(file + " exists already.", "Use it, delete it, or choose another name.");
        }
        try {
            // A temporary folder is private from the start, so the key is never exposed.
            Path folder = Files.createTempDirectory(file.toAbsolutePath().resolveSibling(""), ".beamvel-key");
            Path made = folder.resolve("key");
            try {
                runKeytool(made);
                Files.setPosixFilePermissions(made, PosixFilePermissions.fromString("rw-------"));
                Files.move(made, file);
            } finally {
                Files.deleteIfExists(made);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw StoreException.cannot("make the key " + file, e);
        }
        return read(file);
    }

    private static void runKeytool(Path file) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-groupname", "secp256r1", "-validity", "36500"));
        command.addAll(
                List.of("-storetype", "PKCS12", "-storepass", PASSWORD, "-alias", ALIAS, "-dname", "CN=beamvel"));
        Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
        keytool.getOutputStream().close();
        String output = new String(keytool.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (keytool.onExit().join().exitValue() != 0) {
            throw new IOException(output.strip());
        }
    }

    /** A short name that tells keys apart. It is no secret. */
    public String id() {
        return idOf(certificate);
    }

    static String idOf(X509Certificate certificate) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()), 0, ID_BYTES);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
