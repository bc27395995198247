package dev.thrill.lecture.stage.hall;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import dev.thrill.platform.web.Refusal;

/** An address as a picture that a phone can read from the back of a hall. */
final class QrCode {
    /** The blank border that the standard asks for. */
    private static final int MARGIN = 4;

    private QrCode() {}

    static String svg(String address) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(address, ErrorCorrectionLevel.L).getMatrix();
        } catch (WriterException e) {
            throw Refusal.badRequest("This server's address is too long for a QR code.");
        }
        StringBuilder dark = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == 1) {
                    dark.append('M')
                            .append(x + MARGIN)
                            .append(' ')
                            .append(y + MARGIN)
                            .append("h1v1h-1z");
                }
            }
        }
        int side = modules.getWidth() + 2 * MARGIN;
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + side + " " + side
                + "' shape-rendering='crispEdges'>" + "<rect width='100%' height='100%' fill='#fff'/><path d='" + dark
                + "'/></svg>";
    }
}
