name: Build and package

on: [push, pull_request]

permissions:
  contents: read

env:
  QCUSTOMPLOT: https://www.qcustomplot.com/release/2.1.1/QCustomPlot-source.tar.gz

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      # The image has no git, so this unpacks an archive. No script needs git or the history.
      - uses: actions/checkout@v6
      - run: .ci/run
      - run: scripts/mingw.sh
      - run: scripts/other-systems.py
      - run: scripts/package.sh
      - uses: actions/upload-artifact@v7
        with: { name: linux, path: build/release/*.deb, if-no-files-found: error }

  windows:
    runs-on: windows-latest
    defaults: { run: { shell: "msys2 {0}" } }
    steps:
      - uses: actions/checkout@v6
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
          install: curl tar
          pacboy: gcc:p cmake:p ninja:p pkgconf:p qt6-base:p qt6-serialport:p qt6-svg:p cli11:p tl-expected:p libpcap:p
            libzip:p uchardet:p yaml-cpp:p muparser:p fast_float:p qt6-tools:p qt6-translations:p gtest:p nsis:p
      - run: curl -fsSL "$QCUSTOMPLOT" | tar xz
      - run: cmake --preset release -DCOILBOX_WERROR=OFF -DCOILBOX_QCUSTOMPLOT_SOURCE="$PWD/qcustomplot-source"
      - run: cmake --build --preset release
      - run: ctest --preset release
      - run: build/release/bin/coilbox-cli demo --passes 3
      - name: Package with Qt's plugins and the libraries that they need
        working-directory: build/release
        run: |
          cmake --install . --prefix package --strip
          cd package/bin
          # The other SQL drivers need their databases' client libraries.
          windeployqt6 --no-translations --force-openssl --exclude-plugins qsqlibase,qsqlmysql,qsqlodbc,qsqlpsql ./*.exe
          ls platforms/qwindows.dll sqldrivers/qsqlite.dll tls/qopensslbackend.dll iconengines/qsvgicon.dll
          # Qt loads OpenSSL only when it is needed, so ldd may not list it.
          cp /ucrt64/bin/lib{ssl,crypto}-*.dll .
          find . \( -name '*.exe' -o -name '*.dll' \) -exec ldd {} + | awk '$3 ~ /^\/ucrt64/ { print $3 }' | sort -u |
            xargs cp -t .
          # Without qt.conf, MSYS2's Qt looks for its translations in share/qt6.
          install -D -t translations /ucrt64/share/qt6/translations/qtbase_{de,zh_CN}.qm
          printf '[Paths]\nPlugins = .\nTranslations = translations\n' >qt.conf
          # With MSYS2 out of reach, a missing library shows.
          env PATH=/c/Windows/System32 ./coilbox-cli demo --passes 3
          cd ../..
          cpack -B packed
      - uses: actions/upload-artifact@v7
        with:
          name: windows
          if-no-files-found: error
          path: |
            build/release/packed/coilbox-*.exe
            build/release/packed/coilbox-*.zip

  macos:
    runs-on: macos-26
    steps:
      - uses: actions/checkout@v6
      - run: brew install ninja pkgconf qt cli11 tl-expected libpcap libzip uchardet yaml-cpp muparser fast_float googletest
      - run: curl -fsSL "$QCUSTOMPLOT" | tar xz
      - run: >
          cmake --preset release -DCOILBOX_WERROR=OFF -DCOILBOX_QCUSTOMPLOT_SOURCE="$PWD/qcustomplot-source"
          -DCMAKE_PREFIX_PATH="$(brew --prefix qt);$(brew --prefix libpcap)"
      - run: cmake --build --preset release
      - run: ctest --preset release
      - run: build/release/bin/coilbox-cli demo --passes 3
      - name: Package both programs in one bundle with Qt
        run: |
          cmake --install build/release --prefix package --strip
          mv package/bin/coilbox-cli package/coilbox.app/Contents/MacOS
          macdeployqt package/coilbox.app -executable=package/coilbox.app/Contents/MacOS/coilbox-cli -dmg
      - uses: actions/upload-artifact@v7
        with: { name: macos, path: package/*.dmg, if-no-files-found: error }

  release:
    if: github.ref_type == 'tag'
    needs: [linux, windows, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: { path: packages, merge-multiple: true }
      - run: gh release create "$GITHUB_REF_NAME" packages/* --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
