<additional>
  <poly id="house" type="building" shape="50,20 90,20 90,100 50,100"/>
</additional>
