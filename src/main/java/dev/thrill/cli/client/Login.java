package dev.thrill.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** The server that this user signed in to, and their token. The password is never kept. */
public record Login(String server, String username, String token) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** {@code THRILL_LOGIN_FILE}, or else {@code thrill/login.json} in the user's configuration folder. */
    public static Path usualFile() {
        Map<String, String> environment = System.getenv();
        String named = environment.getOrDefault("THRILL_LOGIN_FILE", "");
        String folder = environment.getOrDefault("XDG_CONFIG_HOME", "");
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        return named.isEmpty()
                ? Path.of(folder.isEmpty() ? home + "/.config" : folder, "thrill", "login.json")
                : Path.of(named);
    }

    public static Login load(Path file) {
        if (!Files.exists(file)) {
            throw new ClientException("You are not signed in. Run: thrill login URL");
        }
        try {
            JsonNode saved = JSON.readTree(file.toFile());
            return new Login(
                    saved.required("server").asText(),
                    saved.required("username").asText(),
                    saved.required("token").asText());
        } catch (IOException | IllegalArgumentException unreadable) {
            throw new ClientException(file + " cannot be read. Sign in again: thrill login URL");
        }
    }

    /** Only its owner can read the file, as is so for any temporary file, and it is never seen half written. */
    public void save(Path file) {
        try {
            Path draft = Files.createTempFile(
                    Files.createDirectories(file.toAbsolutePath().getParent()), "login", ".new");
            JSON.writeValue(draft.toFile(), this);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new ClientException("Cannot save the login in " + file + ": " + failure);
        }
    }
}
