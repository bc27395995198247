package dev.thrill.language;

/** A program does not compile. Both texts are cut and safe to show. */
public final class CompileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String compilerOutput;

    /** Whether the compiler refused the text, as opposed to passing a limit. */
    final boolean inTheText;

    CompileException(String reason, String compilerOutput, boolean inTheText) {
        super(reason);
        this.inTheText = inTheText;
        this.compilerOutput = compilerOutput;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public String compilerOutput() {
        return compilerOutput;
    }
}
