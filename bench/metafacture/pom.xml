<?xml version="1.0" encoding="UTF-8"?>
<!-- Only fetches Metafacture for the benchmark. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.w3id.tagung</groupId>
  <artifactId>metafacture-peer</artifactId>
  <version>0</version>
  <dependencies>
    <dependency><groupId>org.metafacture</groupId><artifactId>metafacture-biblio</artifactId><version>6.2.0</version></dependency>
    <dependency><groupId>org.metafacture</groupId><artifactId>metafacture-formatting</artifactId><version>6.2.0</version></dependency>
    <dependency><groupId>org.metafacture</groupId><artifactId>metafacture-io</artifactId><version>6.2.0</version></dependency>
    <dependency><groupId>org.metafacture</groupId><artifactId>metafacture-triples</artifactId><version>6.2.0</version></dependency>
    <dependency><groupId>org.metafacture</groupId><artifactId>metafacture-xml</artifactId><version>6.2.0</version></dependency>
    <dependency><groupId>org.metafacture</groupId><artifactId>metamorph</artifactId><version>6.2.0</version></dependency>
  </dependencies>
</project>
