package dev.oxp.eclipse.workbench;

import java.net.URL;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;

/** Stands in for the system's browser, and notes what it is given. */
public final class OutsideBrowser extends AbstractWorkbenchBrowserSupport {
  static final Queue<URL> OPENED = new ConcurrentLinkedQueue<>();

  @Override
  public IWebBrowser createBrowser(int style, String id, String name, String tooltip) {
    return createBrowser(id);
  }

  @Override
  public IWebBrowser createBrowser(String id) {
    return new AbstractWebBrowser(id) {
      @Override
      public void openURL(URL url) {
        OPENED.add(url);
      }
    };
  }
}
