package dev.thrill.language;

/** A program does not compile. Both texts are cut and safe to show. */
public final class CompileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String compilerOutput;

    CompileException(String reason, String compilerOutput) {
        super(reason);
        this.compilerOutput = compilerOutput;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public String compilerOutput() {
        return compilerOutput;
    }
}
