<?xml version="1.0" encoding="UTF-8"?>
<root>
  <AnalogueModels id="none">
    <AnalogueModel type="SimplePathlossModel" thresholding="true">
      <parameter name="alpha" type="double" value="2"/>
    </AnalogueModel>
    <AnalogueModel type="CascadedFading">
      <parameter name="model" type="string" value="none"/>
    </AnalogueModel>
  </AnalogueModels>
  <AnalogueModels id="B">
    <AnalogueModel type="SimplePathlossModel" thresholding="true">
      <parameter name="alpha" type="double" value="2"/>
    </AnalogueModel>
    <AnalogueModel type="CascadedFading">
      <parameter name="model" type="string" value="cascaded-b"/>
    </AnalogueModel>
  </AnalogueModels>
  <AnalogueModels id="D">
    <AnalogueModel type="SimplePathlossModel" thresholding="true">
      <parameter name="alpha" type="double" value="2"/>
    </AnalogueModel>
    <AnalogueModel type="CascadedFading">
      <parameter name="model" type="string" value="cascaded-d"/>
    </AnalogueModel>
  </AnalogueModels>
  <Decider type="Decider80211p">
    <parameter name="centerFrequency" type="double" value="5890e6"/>
  </Decider>
</root>
