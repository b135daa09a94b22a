package org.timbercheck.source;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes values in a form that is quick to read back. Only the same build of the program reads it, by {@link Unpacker}. */
public final class Packer {
    static final int SCALAR = 0;
    static final int SEQUENCE = 1;
    static final int MAPPING = 2;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Packer whole(int number) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
        return this;
    }

    public Packer flag(boolean flag) {
        return whole(flag ? 1 : 0);
    }

    public Packer bytes(byte[] bytes) {
        whole(bytes.length).out.writeBytes(bytes);
        return this;
    }

    public Packer text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public <T> Packer each(Collection<T> items, Consumer<T> pack) {
        whole(items.size());
        items.forEach(pack);
        return this;
    }

    /** The tree of a YAML file, whose values have no unit or notation of their own. */
    public Packer tree(Node node) {
        whole(node.place().line());
        if (node instanceof Node.Mapping mapping) {
            return whole(MAPPING)
                    .each(
                            mapping.fields(),
                            field -> text(field.key())
                                    .tree(field.value())
                                    .whole(field.place().line()));
        }
        return node instanceof Node.Scalar
                ? whole(SCALAR).text(node.text())
                : whole(SEQUENCE).each(node.items(), this::tree);
    }

    public byte[] packed() {
        return out.toByteArray();
    }
}
