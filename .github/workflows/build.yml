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
    # Naming the shell turns on pipefail.
    defaults: { run: { shell: bash } }
    steps:
      - uses: actions/checkout@v6
      # Not all of qt: macdeployqt would take the PDF and virtual keyboard plugins without their frameworks.
      - run: >
          brew install ninja pkgconf qtbase qtserialport qtsvg qttools qttranslations
          cli11 tl-expected libpcap libzip uchardet yaml-cpp muparser fast_float googletest
      - run: curl -fsSL "$QCUSTOMPLOT" | tar xz
      # Homebrew keeps libpcap out of its prefix, since macOS has one too.
      - run: >
          cmake --preset release -DCOILBOX_WERROR=OFF -DCOILBOX_QCUSTOMPLOT_SOURCE="$PWD/qcustomplot-source"
          -DCMAKE_PREFIX_PATH="$(brew --prefix);$(brew --prefix libpcap)"
      - run: cmake --build --preset release
      - run: ctest --preset release
      - run: build/release/bin/coilbox-cli demo --passes 3
      - name: Put both programs in one bundle with Qt
        run: |
          cmake --install build/release --prefix package --component programs --strip
          contents=package/coilbox.app/Contents
          mv package/bin/coilbox-cli "$contents/MacOS"
          macdeployqt package/coilbox.app -executable="$contents/MacOS/coilbox-cli"
          ls "$contents"/PlugIns/{platforms/libqcocoa,sqldrivers/libqsqlite,tls/libqopensslbackend,iconengines/libqsvgicon}.dylib
          # macdeployqt takes no translations.
          mkdir -p "$contents/Resources/translations"
          cp "$(brew --prefix)"/share/qt/translations/qtbase_{de,zh_CN}.qm "$contents/Resources/translations"
          printf '[Paths]\nPlugins = PlugIns\nTranslations = Resources/translations\n' >"$contents/Resources/qt.conf"
          mv package/share/doc/coilbox "$contents/Resources/doc"
          # Apple silicon runs only signed code, and any change breaks a signature, so this comes last.
          codesign --force --deep --sign - package/coilbox.app
          codesign --verify --deep --strict package/coilbox.app
      - name: Check that the bundle starts without Homebrew's libraries
        run: |
          for program in package/coilbox.app/Contents/MacOS/*; do
            DYLD_PRINT_LIBRARIES=1 "$program" --version 2>&1
          done | tee loaded.txt
          if grep -F "$(brew --prefix)/" loaded.txt; then exit 1; fi
      - name: Make the disk image
        run: |
          version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' build/release/CMakeCache.txt)
          mkdir image
          mv package/coilbox.app image
          ln -s /Applications image/Applications
          hdiutil create -volname Coilbox -srcfolder image -format UDZO "package/coilbox-$version-macos-$(uname -m).dmg"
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
