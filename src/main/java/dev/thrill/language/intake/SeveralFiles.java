package dev.thrill.language.intake;

import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.text.Listing;
import dev.thrill.sandbox.Printable;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes one program of several files, or says what is unsafe or ambiguous about them. */
final class SeveralFiles {
    static final int MOST_FILES = 64;
    static final int DEEPEST = 12;

    private static final int LONGEST_PATH_BYTES = 200;
    private static final int PATHS_SHOWN = 10;
    private static final Pattern ESCAPING = Pattern.compile("^/|^\\p{Alpha}:|(?:^|/)\\.\\.(?:/|$)");
    private static final Pattern UNUSUAL = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._+()/-]");

    private SeveralFiles() {}

    static Source read(FileName sent, List<Upload> files) throws RejectedUploadException {
        List<String> paths = paths(sent, files);
        SortedMap<String, String> texts = new TreeMap<>();
        for (int i = 0; i < files.size(); i++) {
            byte[] bytes = files.get(i).bytes();
            if (bytes.length > 0 && !SourceText.decode(bytes).isBlank()) {
                texts.put(paths.get(i), SourceIntake.decode(FileName.of(paths.get(i)), bytes));
            }
        }
        Language language = language(sent, texts);
        List<String> starts = language.linkage().starts(texts);
        if (starts.size() != 1) {
            throw starts.isEmpty()
                    ? MistakenFiles.refusal(
                            sent,
                            "a program in which no file has a main" + listed(texts.keySet()),
                            "Send the file that starts it too.")
                    : MistakenFiles.refusal(
                            sent,
                            "a project with " + starts.size() + " main files" + listed(starts),
                            "Send only the one to grade, with the files that it needs.");
        }
        Map<String, String> mainFirst = new LinkedHashMap<>();
        mainFirst.put(starts.get(0), "");
        mainFirst.putAll(texts);
        return language.source(FileName.of(starts.get(0)).shown(), Listing.join(mainFirst));
    }

    /** Of languages that are parsed alike, as C and C++ are, the later takes in the earlier. */
    private static Language language(FileName sent, Map<String, String> texts) throws RejectedUploadException {
        List<Language> found = Languages.all().stream()
                .filter(language -> texts.keySet().stream()
                        .anyMatch(path -> FileName.of(path).language().equals(Optional.of(language))))
                .toList();
        if (found.stream()
                        .map(language -> language.notation().parser())
                        .distinct()
                        .count()
                != 1) {
            throw MistakenFiles.refusal(
                    sent,
                    (found.isEmpty() ? "a project with no source file" : "a project in more than one language")
                            + listed(texts.keySet()),
                    "Send the files of one program.");
        }
        return found.get(found.size() - 1);
    }

    /** Without the folders that all share, so that a project is the same program however it was packed. */
    private static List<String> paths(FileName sent, List<Upload> files) throws RejectedUploadException {
        List<String> paths = new ArrayList<>();
        for (Upload file : files) {
            if (ESCAPING.matcher(file.fileName()).find()) {
                throw MistakenFiles.refusal(
                        sent,
                        "a project with a path that leads out of it" + listed(List.of(file.fileName())),
                        "Zip its folder again.");
            }
            String path =
                    Normalizer.normalize(file.fileName(), Normalizer.Form.NFC).replaceAll("(?<![^/])\\.?/", "");
            paths.add(UNUSUAL.matcher(path).replaceAll("_"));
        }
        int shared = paths.get(0).lastIndexOf('/') + 1;
        for (String path : paths) {
            while (!path.startsWith(paths.get(0).substring(0, shared))) {
                shared = paths.get(0).lastIndexOf('/', shared - 2) + 1;
            }
        }
        int cut = shared;
        paths.replaceAll(path -> path.substring(cut));
        for (String path : paths) {
            if (path.split("/", -1).length > DEEPEST + 1
                    || path.getBytes(StandardCharsets.UTF_8).length > LONGEST_PATH_BYTES) {
                throw MistakenFiles.refusal(
                        sent,
                        "a project with a path of more than " + DEEPEST + " folders or " + LONGEST_PATH_BYTES + " bytes"
                                + listed(List.of(path)),
                        "Move or rename that file.");
            }
            if (paths.stream()
                            .filter(other -> (other + "/").startsWith(path + "/"))
                            .count()
                    > 1) {
                throw MistakenFiles.refusal(
                        sent,
                        "a project with two things of one name" + listed(List.of(path)),
                        "Rename one, or send a zip that keeps their folders.");
            }
        }
        return paths;
    }

    private static String listed(Collection<String> paths) {
        return paths.stream()
                .limit(PATHS_SHOWN)
                .map(path -> Printable.of(path, LONGEST_PATH_BYTES))
                .collect(Collectors.joining(", ", " (", paths.size() > PATHS_SHOWN ? ", …)" : ")"));
    }
}
