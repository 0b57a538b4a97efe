<!DOCTYPE TEI.2 SYSTEM "absent.dtd" [<!ENTITY x "<stage>Exit &n;.</stage>"><!ENTITY n "C&aelig;lia">
<!ENTITY % set SYSTEM "set.ent"> %set; <!ENTITY far SYSTEM "far.xml"><!ATTLIST sp who CDATA "c">]>
<TEI.2><text lang="en"><front><castList><castItem><role id="c">&n;</role></castItem></castList>
<prologue><sp><p>&far;&unknown;<![CDATA[<]]></p></sp></prologue></front><group><text><body>
<div1 type="act"><head>Act I</head><div2 type="scene"><sp><p>Wait&mdash;&x;</p></sp></div2></div1>
</body></text></group></text></TEI.2>
