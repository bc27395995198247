package dev.thrill.language.intake;

import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Finds a program's files in a zip. Only those entries are inflated, in memory and up to the limit on a source. */
final class ZippedProject {
    static final int MAX_ENTRIES = 5000;
    private static final int NAMES_SHOWN = 5;
    private static final String ONLY_NEEDED = "Send only the files that the program needs.";

    /** Stored, deflated, Deflate64 and bzip2. */
    private static final List<Integer> METHODS = List.of(0, 8, 9, 12);

    /** What operating systems, version control, IDEs and build tools leave in a project. */
    static final Pattern LITTER = Pattern.compile("(?i)(?:^|/)(?:\\.(?!\\.?/)|__MACOSX/|__pycache__/|CMakeFiles/"
            + "|site-packages/|venv/|node_modules/|(?:module|package)-info\\.java$|Thumbs\\.db$|desktop\\.ini$)");

    /** Files that count only if there is no other: tests, build output and an editor's backups. */
    private static final Pattern SIDELINE = Pattern.compile(
            "(?i)(?:^|/)(?:(?:tests?|build|out|target|bin|dist|debug|release|cmake-build-[^/]{0,40})/|test_)"
                    + "|(?-i:Tests?)\\.java$|(?:~|\\.bak|\\.orig)$");

    private static final Pattern INCLUDED = Pattern.compile("[\"</]([^\"<>/\\n]{1,120}+)(?=[\">])");

    /** These documents are zips too. Each is known by an entry. */
    private static final Map<String, String> DOCUMENTS = Map.of(
            "word/document.xml", "a Word document",
            "xl/workbook.xml", "an Excel workbook",
            "ppt/presentation.xml", "a PowerPoint presentation",
            "META-INF/manifest.xml", "an OpenDocument (LibreOffice) document",
            "Index/Document.iwa", "a Pages, Numbers or Keynote document");

    private ZippedProject() {}

    static boolean isZip(byte[] file) {
        return file.length >= 4 && file[0] == 'P' && file[1] == 'K' && file[2] < '\t' && file[3] == file[2] + 1;
    }

    static List<Upload> sources(Upload upload) throws RejectedUploadException {
        FileName name = FileName.of(upload.fileName());
        if (upload.bytes().length > SourceIntake.MAX_UPLOAD_BYTES) {
            throw MistakenFiles.refusal(
                    name,
                    "too large: a zip may be at most " + (SourceIntake.MAX_UPLOAD_BYTES >> 20) + " MiB",
                    MistakenFiles.SEND_SOURCE);
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(upload.bytes()))
                // Otherwise each entry keeps a copy of its local header, and thousands may share one large one.
                .setIgnoreLocalFileHeader(true)
                .get()) {
            List<ZipArchiveEntry> files = files(name, zip);
            List<ZipArchiveEntry> chosen = choose(name, files);
            List<Upload> sources = inflate(name, zip, chosen);
            List<ZipArchiveEntry> headers = headers(files, sources);
            return headers.isEmpty()
                    ? sources
                    : inflate(
                            name,
                            zip,
                            Stream.concat(chosen.stream(), headers.stream()).toList());
        } catch (IOException | IllegalArgumentException damaged) {
            RejectedUploadException refusal =
                    MistakenFiles.refusal(name, "a damaged or incomplete zip", MistakenFiles.SEND_SOURCE);
            refusal.initCause(damaged);
            throw refusal;
        }
    }

    private static List<ZipArchiveEntry> files(FileName name, ZipFile zip) throws RejectedUploadException {
        for (Map.Entry<String, String> document : DOCUMENTS.entrySet()) {
            if (zip.getEntry(document.getKey()) != null) {
                throw MistakenFiles.refusal(name, document.getValue(), MistakenFiles.SAVE_AS_TEXT);
            }
        }
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > MAX_ENTRIES) {
            throw MistakenFiles.refusal(
                    name, "a zip of more than " + MAX_ENTRIES + " entries", MistakenFiles.SEND_SOURCE);
        }
        List<ZipArchiveEntry> kept = entries.stream()
                .filter(entry ->
                        !entry.isDirectory() && !LITTER.matcher(path(entry)).find())
                .toList();
        List<ZipArchiveEntry> links = kept.stream()
                .filter(entry -> entry.isUnixSymlink() && nameOf(entry).isCode())
                .toList();
        if (!links.isEmpty()) {
            throw MistakenFiles.refusal(
                    name, "a project with links for files" + listed(links), "Send the files themselves.");
        }
        return kept.stream().filter(entry -> !entry.isUnixSymlink()).toList();
    }

    private static List<ZipArchiveEntry> choose(FileName name, List<ZipArchiveEntry> files)
            throws RejectedUploadException {
        List<ZipArchiveEntry> sources = files.stream()
                .filter(entry -> nameOf(entry).language().isPresent())
                .toList();
        sources = prefer(sources, entry -> entry.getSize() != 0);
        sources = prefer(sources, entry -> !SIDELINE.matcher(path(entry)).find());
        if (!sources.isEmpty()) {
            return sources;
        }
        if (files.stream().anyMatch(entry -> "class".equals(nameOf(entry).ending()))) {
            throw MistakenFiles.refusal(name, "a jar or zip of compiled Java classes", MistakenFiles.SEND_SOURCE);
        }
        if (files.size() == 1) {
            return files;
        }
        throw MistakenFiles.refusal(
                name,
                files.isEmpty() ? "an empty zip" : "a zip with no source file" + listed(files),
                MistakenFiles.SEND_SOURCE);
    }

    private static List<Upload> inflate(FileName name, ZipFile zip, List<ZipArchiveEntry> entries)
            throws IOException, RejectedUploadException {
        if (entries.size() > SeveralFiles.MOST_FILES) {
            throw MistakenFiles.refusal(
                    name, "a project of more than " + SeveralFiles.MOST_FILES + " source files", ONLY_NEEDED);
        }
        List<Upload> files = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            files.add(inflate(name, zip, entry));
        }
        if (files.size() > 1
                && files.stream().mapToInt(file -> file.bytes().length).sum() > SourceIntake.MAX_SOURCE_BYTES) {
            throw MistakenFiles.refusal(
                    name,
                    "too large: its source files may hold " + SourceIntake.MAX_SOURCE_BYTES / 1024 + " KiB in all",
                    ONLY_NEEDED);
        }
        return files;
    }

    private static Upload inflate(FileName name, ZipFile zip, ZipArchiveEntry entry)
            throws IOException, RejectedUploadException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw MistakenFiles.refusal(name, "a zip locked with a password", MistakenFiles.SEND_SOURCE);
        }
        if (!METHODS.contains(entry.getMethod())) {
            throw MistakenFiles.refusal(name, "a zip with an unusual kind of compression", MistakenFiles.SEND_SOURCE);
        }
        try (InputStream content = zip.getInputStream(entry)) {
            // One byte past the limit is enough to have it refused, whatever size the zip claims.
            byte[] bytes = content.readNBytes(SourceIntake.MAX_SOURCE_BYTES + 1);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (bytes.length <= SourceIntake.MAX_SOURCE_BYTES && checksum.getValue() != entry.getCrc()) {
                throw new IOException("The checksum does not match");
            }
            return new Upload(path(entry), bytes);
        }
    }

    /** All the project's headers, if a source names any. Otherwise they are no part of the program. */
    private static List<ZipArchiveEntry> headers(List<ZipArchiveEntry> files, List<Upload> sources) {
        List<ZipArchiveEntry> headers = prefer(
                files.stream().filter(entry -> nameOf(entry).isHeader()).toList(),
                entry -> !SIDELINE.matcher(path(entry)).find());
        Set<String> named = sources.stream()
                .flatMap(source ->
                        INCLUDED.matcher(SourceText.decode(source.bytes())).results())
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        return headers.stream().anyMatch(header -> named.contains(nameOf(header).shown())) && files.size() > 1
                ? headers
                : List.of();
    }

    private static List<ZipArchiveEntry> prefer(List<ZipArchiveEntry> entries, Predicate<ZipArchiveEntry> better) {
        List<ZipArchiveEntry> kept = entries.stream().filter(better).toList();
        return kept.isEmpty() ? entries : kept;
    }

    private static String listed(List<ZipArchiveEntry> entries) {
        return entries.stream()
                .limit(NAMES_SHOWN)
                .map(entry -> nameOf(entry).shown())
                .collect(Collectors.joining(", ", " (", entries.size() > NAMES_SHOWN ? ", …)" : ")"));
    }

    private static FileName nameOf(ZipArchiveEntry entry) {
        return FileName.of(path(entry));
    }

    /** Some Windows tools write backslashes. */
    private static String path(ZipArchiveEntry entry) {
        return entry.getName().replace('\\', '/');
    }
}
