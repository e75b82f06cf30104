<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-packscope+json">
    <comment>Packscope document</comment>
    <comment xml:lang="de">Packscope-Dokument</comment>
    <sub-class-of type="application/json"/>
    <icon name="io.github.packscope.Packscope"/>
    <!-- The low weight leaves every other .json file as it was. -->
    <glob pattern="*.json" weight="40"/>
    <magic priority="80">
      <match type="string" offset="0:64" value="&quot;format&quot;: &quot;packscope&quot;"/>
      <match type="string" offset="0:64" value="&quot;format&quot;:&quot;packscope&quot;"/>
    </magic>
  </mime-type>
</mime-info>
