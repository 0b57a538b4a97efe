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
  <head>Cross</head>
  <move who="#ada" type="entrance" where="UL"/>
  <stage type="goal"><stage who="#ada" n="DR"/><stage who="#ben"/></stage>
</div>
</body>
</text>
</TEI>
