<?xml version="1.0" encoding="UTF-8"?>
<performance xml:id="p"><p>Matinee, <date when="1901"/> <placeName>Hull</placeName></p>
<castList><castItem><role xml:id="z">Zoé</role><actor>Miss Vane.</actor></castItem></castList>
</performance>
<milestone unit="act" n="I"/><milestone unit="scene"/>
<stage type="entrance"><move who="#z" type="enter" where="U L C" perf="#p"/>Enter Zoé, L. 2 E.</stage>
<sp><speaker>Zoé <stage>aside</stage></speaker><l>The light-<lb break="no"/>house <gap/></l>
<p><w>Déjà</w><c> </c><pc>.</pc><choice><sic>a</sic><corr>b</corr></choice></p></sp>
<stage>Enter a Porter and two Ladies, who cross to her. Exeunt all but Zoé.</stage>
