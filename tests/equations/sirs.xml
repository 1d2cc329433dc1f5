<?xml version="1.0" encoding="UTF-8"?>
<!-- SIRS, as concentrations in a place of size 2. On the day of `lockdown`, contacts halve. -->
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4">
  <model id="sirs">
    <listOfCompartments><compartment id="place" size="2"/></listOfCompartments>
    <listOfSpecies>
      <species id="S" compartment="place" initialConcentration="0"/>
      <species id="I" compartment="place" initialConcentration="0.001"/>
      <species id="R" compartment="place" initialConcentration="0"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="beta" value="0.5"/>
      <parameter id="days" value="100"/>
      <parameter id="lockdown" value="1e9"/>
      <parameter id="contacts" value="1" constant="false"/>
      <parameter id="force" constant="false"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="S">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><cn>1</cn><ci>I</ci></apply></math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="force">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>beta</ci><ci>contacts</ci><ci>I</ci></apply></math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="infection" reversible="false">
        <listOfReactants><speciesReference species="S"/></listOfReactants>
        <listOfProducts><speciesReference species="I"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>place</ci><ci>force</ci><ci>S</ci></apply></math>
        </kineticLaw>
      </reaction>
      <reaction id="recovery" reversible="false">
        <listOfReactants><speciesReference species="I"/></listOfReactants>
        <listOfProducts><speciesReference species="R"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>place</ci><ci>k</ci><ci>I</ci></apply></math>
          <listOfParameters><parameter id="k" value="0.2"/></listOfParameters>
        </kineticLaw>
      </reaction>
      <reaction id="waning" reversible="false">
        <listOfReactants><speciesReference species="R"/></listOfReactants>
        <listOfProducts><speciesReference species="S"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><apply><times/><ci>place</ci><ci>R</ci></apply><ci>days</ci></apply></math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event id="closing">
        <trigger>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><geq/><csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol><ci>lockdown</ci></apply></math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="contacts"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.5</cn></math></eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
