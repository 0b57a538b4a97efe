<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
<teiHeader>
  <fileDesc>
    <titleStmt><title>The Kettle</title></titleStmt>
    <publicationStmt><p>Part of exeunt's tests.</p></publicationStmt>
    <sourceDesc><p>Written for them.</p></sourceDesc>
  </fileDesc>
</teiHeader>
<text>
<front>
  <castList>
    <castItem><role xml:id="ada">Ada</role></castItem>
    <castItem><role xml:id="ben">Ben</role></castItem>
  </castList>
</front>
<body>
<div type="scene" n="1">
  <stage>Enter Ada and Ben.</stage>
  <sp who="#ada"><speaker>Ada</speaker><p>It will not boil while you watch.</p></sp>
  <stage>Exit Ben.</stage>
  <sp who="#ada"><speaker>Ada</speaker><p>Nor now.</p></sp>
</div>
</body>
</text>
</TEI>
