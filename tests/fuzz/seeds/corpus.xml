<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:xi="http://www.w3.org/2001/XInclude">
<TEI xml:lang="de"><teiHeader><titleStmt><title>Fähre</title><author>N</author></titleStmt>
<tagUsage gi="move"><list><label>Q</label><item>down right</item></list></tagUsage>
<listPerson><person xml:id="a" sex="F"><persName>Ada</persName></person>
<personGrp xml:id="g"><name>Gäste</name></personGrp></listPerson>
<place xml:id="sofa" n="DL"><placeName>Sofa</placeName></place></teiHeader><text><front>
<castList><castItem sameAs="#a" corresp="#g"><role>Ada</role></castItem></castList></front><body>
<div type="scene" n="1"><head>Erster Auftritt</head><stage>Ada tritt auf, von links.</stage>
<sp who="#a #g"><p>Ja <move where="#sofa Q" toWhom="#g"/> nein. <stage>Ab.</stage></p></sp></div>
<div type="scene"><stage>Die Vorigen. Gäste.</stage><stage type="exit" who="#g"/>
<xi:include href="lost.xml"><xi:fallback><tech perf="#p">Licht</tech></xi:fallback></xi:include>
</div></body></text></TEI></teiCorpus>
