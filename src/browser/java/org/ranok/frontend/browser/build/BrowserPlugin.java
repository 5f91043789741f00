package org.ranok.frontend.browser.build;

import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Installs what TeaVM does to classes as it reads them. */
public final class BrowserPlugin implements TeaVMPlugin {
  @Override
  public void install(TeaVMHost host) {
    host.add(new MethodPatcher());
    host.add(new ReaderRefuser());
  }
}
