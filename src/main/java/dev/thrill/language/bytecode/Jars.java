package dev.thrill.language.bytecode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.CRC32;

/** Writes jars uncompressed, because each is read at the start of many short runs. */
final class Jars {
    private Jars() {}

    /** An empty main class is left out. */
    static byte[] pack(Map<String, byte[]> files, String mainClass) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        if (!mainClass.isEmpty()) {
            manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, mainClass);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> each : files.entrySet()) {
                CRC32 sum = new CRC32();
                sum.update(each.getValue());
                JarEntry entry = new JarEntry(each.getKey());
                entry.setMethod(JarEntry.STORED);
                entry.setSize(each.getValue().length);
                entry.setCrc(sum.getValue());
                jar.putNextEntry(entry);
                jar.write(each.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
