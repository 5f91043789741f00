package org.ranok.frontend.browser.build;

import org.teavm.jso.impl.JSOPlugin;
import org.teavm.vm.spi.Before;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Installs the changes that TeaVM makes to classes as it reads them. They must come before TeaVM
 * links calls to JavaScript, because the patched methods make such calls.
 */
@Before(JSOPlugin.class)
public final class BrowserPlugin implements TeaVMPlugin {
  @Override
  public void install(TeaVMHost host) {
    host.add(new MethodPatcher());
    host.add(new ReaderRefuser());
  }
}
