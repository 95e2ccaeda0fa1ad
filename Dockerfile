FROM maven:3.9-eclipse-temurin-17 AS build
COPY . /source
WORKDIR /source
RUN ./turnpoint --version && mv services/app/target/dist/turnpoint-* /turnpoint

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 turnpoint && install -d -o turnpoint /data
COPY --from=build /turnpoint /opt/turnpoint
ENV PATH=/opt/turnpoint/bin:$PATH
USER turnpoint
WORKDIR /data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["turnpoint"]
CMD ["--help"]
