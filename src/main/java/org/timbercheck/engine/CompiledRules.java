package org.timbercheck.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.drools.model.Model;
import org.timbercheck.source.Hashes;

/**
 * The classes that one rule file compiles to.
 *
 * @param classes by their binary names
 */
record CompiledRules(String modelClass, Map<String, byte[]> classes) {
    /** Written last, so that a file cut short lacks it. It also holds the number of classes. */
    private static final String MODEL = "model";

    /** Empty where the bytes are damaged or incomplete. */
    static Optional<CompiledRules> read(byte[] zipped) {
        Map<String, byte[]> entries = new HashMap<>();
        try {
            entries.putAll(unzip(zipped));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
        byte[] last = entries.remove(MODEL);
        String[] model = last == null ? new String[0] : new String(last, StandardCharsets.UTF_8).split(" ", -1);
        boolean whole = model.length == 2 && model[1].equals(namesHash(entries));
        return whole ? Optional.of(new CompiledRules(model[0], entries)) : Optional.empty();
    }

    static Map<String, byte[]> unzip(byte[] zipped) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(zipped))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    void writeTo(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
            zip.putNextEntry(new ZipEntry(entry.getKey()));
            zip.write(entry.getValue());
        }
        zip.putNextEntry(new ZipEntry(MODEL));
        zip.write((modelClass + " " + namesHash(classes)).getBytes(StandardCharsets.UTF_8));
        zip.finish();
    }

    /** A zip guards its contents with checksums, but not their names. */
    private static String namesHash(Map<String, byte[]> classes) {
        return Hashes.of(String.join(" ", new TreeSet<>(classes.keySet())));
    }

    Model newModel(ClassLoader loader) {
        try {
            return loader.loadClass(modelClass)
                    .asSubclass(Model.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Compiled rules cannot be loaded", e);
        }
    }

    ClassLoader newLoader() {
        return new ClassLoader(CompiledRules.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }
}
