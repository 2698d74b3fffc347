package io.wattpath.systemtests.release;

import io.wattpath.harness.Workspace;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.xml.sax.InputSource;

/** Today's version of Wattpath. */
public final class Version {
    private Version() {}

    /** The root pom's {@code revision}, which every other mention of the version must follow. */
    public static String ofPom() {
        InputSource pom =
                new InputSource(Workspace.root().resolve("pom.xml").toUri().toString());
        try {
            return XPathFactory.newInstance().newXPath().evaluate("//*[local-name()='revision']", pom);
        } catch (XPathExpressionException e) {
            throw new IllegalStateException("cannot read " + pom.getSystemId(), e);
        }
    }
}
